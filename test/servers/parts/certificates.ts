const NEW_KEY = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-days", "2"];

/** A private authority in ca.pem, and what it signed for loopback in server.pem and server.key. */
export async function makeCertificates(machine, ...otherNames) {
  const names = ["IP:127.0.0.1", ...["localhost", ...otherNames].map((name) => `DNS:${name}`)];
  const make = (name, subject, more = []) =>
    machine.run("openssl", [
      "req",
      "-x509",
      ...NEW_KEY,
      "-keyout",
      `${name}.key`,
      "-out",
      `${name}.pem`,
      "-subj",
      subject,
      ...more,
    ]);
  await make("ca", "/CN=A private authority");
  const extensions = ["-addext", `subjectAltName=${names}`, "-addext", "basicConstraints=CA:FALSE"];
  await make("server", "/CN=localhost", ["-CA", "ca.pem", "-CAkey", "ca.key", ...extensions]);
  return { ca: machine.path("ca.pem"), cert: machine.path("server.pem"), key: machine.path("server.key") };
}
