import java.io.*;
import java.nio.file.*;
import java.security.*;
import java.util.*;
import javax.servlet.http.*;
import org.apache.commons.fileupload.FileItem;

/**
 * The check-and-merge convention: chunks come without an action, questions with one.
 * With several users, give each a folder, or a digest would be the key to anyone's file.
 */
public class CheckAndMergeServlet extends HttpServlet {
  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
    request.setCharacterEncoding("UTF-8");
    String action = request.getParameter("action");
    if (action == null) {
      saveChunk(UploadServlet.parts(request));
      UploadServlet.reply(response, Map.of());
      return;
    }
    String md5 = request.getParameter("fileMd5");
    UploadServlet.reply(response, switch (action) {
      case "fileCheck" -> exists(Files.exists(fileOf(md5)));
      case "checkChunk" -> {
        long length = chunkOf(md5, Integer.parseInt(request.getParameter("chunk"))).toFile().length();
        yield exists(length > 0 && length == Long.parseLong(request.getParameter("chunkSize")));
      }
      case "mergeChunks" -> {
        merge(md5);
        yield Map.of("msg", "merged", "id", md5, "name", request.getParameter("fileName"));
      }
      default -> throw new IOException("Unknown action");
    });
  }

  private static Map<String, ?> exists(boolean yes) {
    return Map.of("ifExist", yes ? 1 : 0);
  }

  private static Path fileOf(String md5) throws IOException {
    if (md5 == null || !md5.matches("[0-9a-f]{32}")) throw new IOException("Bad fileMd5");
    return Server.DIR.resolve(md5);
  }

  private static Path chunkOf(String md5, int index) throws IOException {
    return Path.of(fileOf(md5) + "." + index);
  }

  private static void saveChunk(Map<String, FileItem> parts) throws IOException {
    // A file of one chunk has no "chunk" field.
    int index = parts.containsKey("chunk") ? Integer.parseInt(parts.get("chunk").getString()) : 0;
    Path chunk = chunkOf(parts.get("fileMd5").getString(), index);
    try (InputStream bytes = parts.get("file").getInputStream()) {
      Files.copy(bytes, chunk, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static synchronized void merge(String md5) throws IOException {
    if (Files.exists(fileOf(md5))) return; // A repeated request.
    Path merged = Path.of(fileOf(md5) + ".merging");
    try (var out = new DigestOutputStream(Files.newOutputStream(merged), MessageDigest.getInstance("MD5"))) {
      for (int index = 0; Files.exists(chunkOf(md5, index)); index++) Files.copy(chunkOf(md5, index), out);
      if (!HexFormat.of().formatHex(out.getMessageDigest().digest()).equals(md5)) {
        throw new IOException("The chunks don't make the file");
      }
    } catch (NoSuchAlgorithmException error) {
      throw new IOException(error);
    }
    Files.move(merged, fileOf(md5), StandardCopyOption.ATOMIC_MOVE);
    int index = 0;
    while (Files.deleteIfExists(chunkOf(md5, index))) index++;
  }
}
