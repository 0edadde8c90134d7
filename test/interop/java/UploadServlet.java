import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import javax.servlet.http.*;
import org.apache.commons.fileupload.*;
import org.apache.commons.fileupload.disk.DiskFileItemFactory;
import org.apache.commons.fileupload.servlet.ServletFileUpload;

/** Plain uploads with Commons FileUpload. */
public class UploadServlet extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
    FileItem file = parts(request).get("file");
    // The client's name is data, never a path.
    String id = UUID.randomUUID().toString();
    try (InputStream bytes = file.getInputStream()) {
      Files.copy(bytes, Server.DIR.resolve(id));
    }
    reply(response, Map.of("id", id, "name", file.getName()));
  }

  static Map<String, FileItem> parts(HttpServletRequest request) throws IOException {
    ServletFileUpload upload = new ServletFileUpload(new DiskFileItemFactory());
    // Without this, names are read in the platform's charset.
    upload.setHeaderEncoding("UTF-8");
    try {
      Map<String, FileItem> parts = new HashMap<>();
      for (FileItem part : upload.parseRequest(request)) parts.put(part.getFieldName(), part);
      return parts;
    } catch (FileUploadException error) {
      throw new IOException(error);
    }
  }

  static void reply(HttpServletResponse response, Map<String, ?> body) throws IOException {
    // Back ends of this kind often label their JSON so. The uploader reads it all the same.
    response.setContentType("text/html;charset=UTF-8");
    new ObjectMapper().writeValue(response.getOutputStream(), body);
  }
}
