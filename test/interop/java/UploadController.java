import java.io.*;
import java.util.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.*;

/** The usual shapes of a Spring MVC upload. */
@RestController
public class UploadController {
  @PostMapping("/one")
  Map<String, Object> one(@RequestParam("file") MultipartFile file) throws IOException {
    return save(file, "");
  }

  /** With field-name="files" and batch-size. Each file gets its own item of the list. */
  @PostMapping("/several")
  List<Object> several(@RequestParam("files") List<MultipartFile> files) throws IOException {
    List<Object> saved = new ArrayList<>();
    for (MultipartFile file : files) saved.add(save(file, files.size()));
    return saved;
  }

  @PostMapping("/with-fields")
  Map<String, Object> withFields(@RequestParam("file") MultipartFile file, @RequestParam("title") String title)
      throws IOException {
    return save(file, title);
  }

  /** A field whose value is an object arrives as an application/json part. */
  @PostMapping("/with-json")
  Map<String, Object> withJson(@RequestPart("file") MultipartFile file, @RequestPart("info") Map<String, Object> info)
      throws IOException {
    return save(file, info);
  }

  /** By method="put", or by a POST with the field _method=PUT. */
  @PutMapping({"/replace", "/post-only/replace"})
  Map<String, Object> replace(@RequestParam("file") MultipartFile file) throws IOException {
    return save(file, "PUT");
  }

  /** A 413 isn't retried, and its "message" is shown in the file's row. */
  @ExceptionHandler(MaxUploadSizeExceededException.class)
  ResponseEntity<Object> tooLarge(MaxUploadSizeExceededException error) {
    String message = "Files may be " + error.getMaxUploadSize() / 1_000_000 + " MB at most.";
    return ResponseEntity.status(HttpStatus.PAYLOAD_TOO_LARGE).body(Map.of("message", message));
  }

  private Map<String, Object> save(MultipartFile file, Object note) throws IOException {
    String id = UUID.randomUUID().toString();
    file.transferTo(Server.DIR.resolve(id).toFile());
    return Map.of("id", id, "name", file.getOriginalFilename(), "note", note);
  }
}
