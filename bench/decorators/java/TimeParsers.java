import com.opensymphony.module.sitemesh.HTMLPage;
import com.opensymphony.module.sitemesh.PageParser;
import com.opensymphony.module.sitemesh.parser.FastPageParser;
import com.opensymphony.module.sitemesh.parser.HTMLPageParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;

/** For each line "PARSER MILLISECONDS FILE", prints the microseconds that one parse takes. */
@SuppressWarnings("deprecation")
public class TimeParsers {
  public static void main(String[] arguments) throws Exception {
    Scanner input = new Scanner(System.in);
    while (input.hasNextLine()) {
      String[] words = input.nextLine().split(" ", 3);
      PageParser parser = words[0].equals("fast") ? new FastPageParser() : new HTMLPageParser();
      char[] html = Files.readString(Path.of(words[2])).toCharArray();

      long start = System.nanoTime();
      long end = start + Long.parseLong(words[1]) * 1_000_000;
      int count = 0;
      for (; System.nanoTime() < end; count++) {
        HTMLPage page = (HTMLPage) parser.parse(html);
        if (page.getTitle().isEmpty()) throw new IllegalStateException("No title");
      }
      System.out.println((System.nanoTime() - start) / 1000.0 / count);
    }
  }
}
