package topo.base.http;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import topo.base.BadInput;

/** Trusts the certificates in the file that {@code SSL_CERT_FILE} names, beside Java's own. */
public final class Certificates {
    public static final String ADVICE = "To trust its certificate, save that or its issuer's as a PEM file and name the"
            + " file in SSL_CERT_FILE, or add it to Java's trust store with keytool";

    private static final String VARIABLE = "SSL_CERT_FILE";

    private Certificates() {}

    /** Empty where Java's own are all. The file may be meant for other programs, so an unusable one is no fault yet. */
    public static Optional<SSLContext> trusted(Map<String, String> environment) {
        String name = environment.getOrDefault(VARIABLE, "");
        if (name.isBlank()) {
            return Optional.empty();
        }
        try (InputStream file = new BufferedInputStream(Files.newInputStream(Path.of(name)))) {
            List<Certificate> all =
                    new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(file));
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init((KeyStore) null);
            all.addAll(List.of(((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()));
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : all) {
                store.setCertificateEntry(Integer.toString(store.size()), certificate);
            }
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return Optional.of(context);
        } catch (IOException | GeneralSecurityException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Throws if a connection failed for want of trust, and the file that the user named could not be used. */
    public static void blameFile(Throwable failure, Map<String, String> environment) {
        String name = environment.getOrDefault(VARIABLE, "");
        if (isDistrust(failure) && !name.isBlank() && trusted(environment).isEmpty()) {
            throw new BadInput(
                    VARIABLE + " " + name,
                    "the server's certificate is not trusted, and this file cannot be read.",
                    "Name a PEM file with that certificate or its issuer's.");
        }
    }

    /** Whether a connection failed because the server's certificate is not trusted. */
    public static boolean isDistrust(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(CertificateException.class::isInstance);
    }
}
