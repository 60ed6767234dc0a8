package topo.base.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.BadInput;

/**
 * Chooses a proxy by {@code HTTP_PROXY}, {@code HTTPS_PROXY} and {@code NO_PROXY}, in either case. This machine is
 * always reached directly. Where no variable applies, Java's own settings do.
 */
public final class Proxies extends ProxySelector {
    private static final Pattern LOCAL = Pattern.compile("(.*\\.)?localhost|127(\\.\\d+){3}|::1");
    private static final Pattern BLOCK = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3})/([12]?\\d|3[0-2])");
    private static final int HTTP_PORT = 80;
    private static final int HTTPS_PORT = 443;

    private final Map<String, String> environment;

    public Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** The variable that names the proxy for a URL, if there is one. */
    public Optional<String> variable(URI url) {
        boolean exempt = LOCAL.matcher(host(url)).matches()
                || spelling("no_proxy").stream()
                        .flatMap(name -> Arrays.stream(
                                value(name).toLowerCase(Locale.ROOT).split("[,\\s]+")))
                        .anyMatch(entry -> exempts(entry, url));
        return exempt ? Optional.empty() : spelling(url.getScheme().toLowerCase(Locale.ROOT) + "_proxy");
    }

    /** The value of {@code Proxy-Authorization}, if the proxy for a URL is written with a login. */
    public Optional<String> login(URI url) {
        return variable(url).map(this::address).flatMap(Header::basicAuth).map(Header::value);
    }

    @Override
    public List<Proxy> select(URI url) {
        return variable(url)
                .map(this::address)
                .map(proxy -> List.of(
                        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host(proxy), port(proxy)))))
                .orElseGet(() -> ProxySelector.getDefault().select(url));
    }

    @Override
    public void connectFailed(URI url, SocketAddress proxy, IOException failure) {
        // There is no other proxy to try.
    }

    private URI address(String variable) {
        String value = value(variable);
        BadInput refusal = new BadInput(
                variable,
                "it is not the address of an HTTP proxy. It is not shown, since it may hold a password.",
                "Write it as http://host:port, or name the host in NO_PROXY.");
        if (value.contains("://") && !value.matches("(?is)http://.*")) {
            throw refusal;
        }
        try {
            return Urls.parse(value.contains("://") ? value : "http://" + value);
        } catch (BadInput malformed) {
            throw refusal;
        }
    }

    /** An entry is {@code *}, a domain with its subdomains, an address or a block of them, and may have a port. */
    private static boolean exempts(String entry, URI url) {
        String host = host(url);
        Matcher block = BLOCK.matcher(entry);
        if (block.matches()) {
            int free = Integer.SIZE - Integer.parseInt(block.group(2));
            return BLOCK.matcher(host + "/0").matches() && number(host) >> free == number(block.group(1)) >> free;
        }
        String name = entry.replaceFirst(":" + port(url) + "$", "").replaceAll("^\\*?\\.|[\\[\\]]", "");
        return entry.equals("*") || (!name.isEmpty() && ("." + host).endsWith("." + name));
    }

    private static long number(String address) {
        return Arrays.stream(address.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    private static String host(URI url) {
        return Urls.origin(url).replaceAll("^\\w+://|:\\d*$", "").replaceAll("[\\[\\]]", "");
    }

    private static int port(URI url) {
        String port = Urls.origin(url).replaceFirst("^.*?(?::(\\d{1,5}))?$", "$1");
        return !port.isEmpty()
                ? Integer.parseInt(port)
                : url.getScheme().equalsIgnoreCase("https") ? HTTPS_PORT : HTTP_PORT;
    }

    private Optional<String> spelling(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .filter(one -> !value(one).isEmpty())
                .findFirst();
    }

    private String value(String variable) {
        return environment.getOrDefault(variable, "").strip();
    }
}
