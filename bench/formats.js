// A file of each format, as a head, a repeated entry and a tail. Each entry has one value, and the head a version.

const url = (value) => `https://${value}/api`;

export const FORMAT_SAMPLES = {
  json: {
    file: 'services.json',
    head: (version) => `{\n  "version": "${version}",\n  "services": [\n`,
    entry: (n, value) =>
      `    {\n      "name": "service-${n}",\n      "url": "${url(value)}",\n      "retries": 3,\n      "tags": ["web", "public"]\n    },\n`,
    tail: '    {}\n  ]\n}\n',
    path: 'version',
  },
  yaml: {
    file: 'services.yml',
    head: (version) => `version: ${version}\nservices:\n`,
    entry: (n, value) =>
      `  - name: service-${n}\n    url: ${url(value)}\n    retries: 3 # at most\n    tags: [web, public]\n`,
    path: 'version',
  },
  'JSON in a YAML block': {
    file: 'configmap.yml',
    head: () => 'apiVersion: v1\nkind: ConfigMap\ndata:\n  app.json: |\n    [\n',
    entry: (n, value) =>
      `      {\n        "name": "service-${n}",\n        "url": "${url(value)}",\n        "retries": 3\n      },\n`,
    tail: '      {}\n    ]\n',
  },
  compose: {
    file: 'docker-stack.yml',
    head: () => 'services:\n',
    entry: (n, value) =>
      `  service-${n}:\n    image: shop/service:stable\n    environment:\n      - API_URL=${url(value)}\n      - RETRIES=3\n`,
  },
  toml: {
    file: 'services.toml',
    head: (version) => `version = "${version}"\n`,
    entry: (n, value) =>
      `\n[services.service-${n}]\nurl = "${url(value)}"\nretries = 3 # at most\ntags = ["web", "public"]\n`,
    path: 'version',
  },
  xml: {
    file: 'services.xml',
    head: (version) => `<?xml version="1.0"?>\n<config>\n  <version>${version}</version>\n`,
    entry: (n, value) =>
      `  <service name="service-${n}">\n    <url>${url(value)}</url>\n    <retries>3</retries>\n  </service>\n`,
    tail: '</config>\n',
    path: 'config.version',
  },
  android: {
    file: 'res/values/strings.xml',
    head: () => '<resources>\n',
    entry: (n, value) =>
      `  <string name="title_${n}">Your order is on its way</string>\n  <string name="url_${n}">${url(value)}</string>\n`,
    tail: '</resources>\n',
  },
  html: {
    file: 'index.html',
    head: () => '<!doctype html>\n<ul>\n',
    entry: (n, value) =>
      `  <li class="service">\n    <a href="${url(value)}">Service ${n}</a> is <b>running</b>\n  </li>\n`,
    tail: '</ul>\n',
  },
  script: {
    file: 'services.js',
    head: () => "import { get } from './http.js';\n",
    entry: (n, value) =>
      `\nexport function load${n}(id) {\n  return get('${url(value)}', { id, retries: 3 }); // at most\n}\n`,
  },
  dotenv: {
    file: '.env',
    head: (version) => `VERSION=${version}\n`,
    entry: (n, value) => `# The settings of service ${n}\nSERVICE_${n}_HOST=${value}\nSERVICE_${n}_RETRIES=3\n`,
    path: 'VERSION',
  },
  properties: {
    file: 'services.properties',
    head: (version) => `version=${version}\n`,
    entry: (n, value) => `# The settings of service ${n}\nservice${n}.url=${url(value)}\nservice${n}.retries=3\n`,
    path: 'version',
  },
  ini: {
    file: 'services.ini',
    head: (version) => `version = ${version}\n`,
    entry: (n, value) => `\n; The settings of a service\n[service-${n}]\nurl = ${url(value)}\nretries = 3\n`,
    path: 'version',
  },
  hcl: {
    file: 'main.tf',
    head: (version) => `locals {\n  version = "${version}"\n}\n`,
    entry: (n, value) =>
      `\nmodule "service_${n}" {\n  source = "./service"\n  name   = "\${var.prefix}-${n}"\n  url    = "${url(value)}"\n}\n`,
    path: 'locals.version',
  },
  shell: {
    file: 'deploy.sh',
    head: () => '#!/bin/sh\nset -eu\n',
    entry: (n, value) =>
      `\n# Service ${n} isn't always up.\nif ! curl -fsS "${url(value)}"; then\n  echo "$(date): down" >&2\nfi\n`,
  },
  sql: {
    file: 'seed.sql',
    head: () => 'BEGIN;\n',
    entry: (n, value) =>
      `INSERT INTO services (id, name, url, retries)\n  VALUES (${n}, 'Tom''s service', '${url(value)}', 3);\n`,
    tail: 'COMMIT;\n',
  },
};

/** The pieces of a sample of about `size` bytes. */
export function* sampleOf({ head, entry, tail = '' }, size, at, version = 'v1') {
  const entries = size / entry(1000, '{{setting_100}}').length;
  yield head(version);
  for (let n = 0; n < entries; n++) yield entry(n, at(n));
  yield tail;
}
