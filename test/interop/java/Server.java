import java.nio.file.*;
import java.util.List;
import javax.servlet.*;
import javax.servlet.http.HttpServletRequest;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.commons.fileupload.FileUploadBase;
import org.apache.commons.fileupload.servlet.ServletRequestContext;
import org.apache.tomcat.util.descriptor.web.*;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.commons.CommonsMultipartResolver;
import org.springframework.web.multipart.support.MultipartFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.*;

/** Runs the examples in an embedded Tomcat: java -Ddir=FOLDER -Dport=PORT Server */
public class Server {
  static final Path DIR = Path.of(System.getProperty("dir"));

  public static void main(String[] args) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(DIR.resolve("tomcat").toString());
    tomcat.setPort(Integer.getInteger("port"));
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    // Else Tomcat hangs up on a body that is far too large, and the browser never sees the 413.
    tomcat.getConnector().setProperty("maxSwallowSize", "-1");

    Context context = tomcat.addContext("", null);
    Tomcat.addServlet(context, "upload", new UploadServlet()).addMapping("/upload");
    Tomcat.addServlet(context, "chunks", new CheckAndMergeServlet()).addMapping("/chunks");
    Tomcat.addServlet(context, "spring", new DispatcherServlet(spring())).addMapping("/spring/*");

    // For _method, in this order: the body is parsed while the request is still a POST.
    MultipartResolver postOnly = configured(new CommonsMultipartResolver());
    addFilter(context, "multipart", new MultipartFilter() {
      @Override
      protected MultipartResolver lookupMultipartResolver() {
        return postOnly;
      }
    });
    addFilter(context, "method", new HiddenHttpMethodFilter());
    tomcat.start();
    System.out.println("Ready");
    tomcat.getServer().await();
  }

  static GenericWebApplicationContext spring() {
    var json = new MappingJackson2HttpMessageConverter();
    var adapter = new RequestMappingHandlerAdapter();
    adapter.setMessageConverters(List.of(json));
    var errors = new ExceptionHandlerExceptionResolver();
    errors.setMessageConverters(List.of(json));
    // The stock resolver takes only POST.
    var anyMethod = configured(new CommonsMultipartResolver() {
      @Override
      public boolean isMultipart(HttpServletRequest request) {
        return FileUploadBase.isMultipartContent(new ServletRequestContext(request));
      }
    });

    var spring = new GenericWebApplicationContext();
    var beans = spring.getBeanFactory();
    beans.registerSingleton("controller", new UploadController());
    beans.registerSingleton("multipartResolver", anyMethod);
    spring.refresh();
    for (Object bean : List.of(new RequestMappingHandlerMapping(), adapter, errors)) {
      String name = bean.getClass().getName();
      beans.registerSingleton(name, beans.initializeBean(bean, name));
    }
    return spring;
  }

  static CommonsMultipartResolver configured(CommonsMultipartResolver resolver) {
    resolver.setDefaultEncoding("UTF-8");
    resolver.setMaxUploadSize(5_000_000);
    // So that a size error reaches the controller's handler.
    resolver.setResolveLazily(true);
    return resolver;
  }

  static void addFilter(Context context, String name, Filter filter) {
    FilterDef definition = new FilterDef();
    definition.setFilterName(name);
    definition.setFilter(filter);
    context.addFilterDef(definition);
    FilterMap mapping = new FilterMap();
    mapping.setFilterName(name);
    mapping.addURLPattern("/spring/post-only/*");
    context.addFilterMap(mapping);
  }
}
