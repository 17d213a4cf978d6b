// Each workload yields [path, pieces] for its files. `at(n)` gives the nth placeholder, or its value for the check.

const COUNT = 200;
const nameOf = (n) => `setting_${n % COUNT}`;
// No value needs escaping, so that every tool can give the right bytes.
export const value = (n) => `value-${n % COUNT}-of-production`;

export const VARIABLES = Object.fromEntries(Array.from({ length: COUNT }, (_, n) => [nameOf(n), value(n)]));
export const placeholder = (n) => `{{${nameOf(n)}}}`;

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

function smallJson(n, at) {
  const entry = (k) => [`option${k}`, k % 5 === 0 ? at(n + k) : `a fixed setting of service ${n}`];
  return `${JSON.stringify({ name: `service-${n}`, settings: Object.fromEntries(times(42, entry)) }, null, 2)}\n`;
}

function manifest(n, at) {
  const variable = (k) => `            - name: FIXED_OPTION_${k}\n              value: "option-${k}"\n`;
  return `# The deployment of service ${n}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: service-${n}
  namespace: ${at(n)}
  labels:
    app.kubernetes.io/name: service-${n}
    app.kubernetes.io/version: "${at(n + 1)}"
spec:
  replicas: 3
  selector:
    matchLabels:
      app.kubernetes.io/name: service-${n}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: service-${n}
    spec:
      serviceAccountName: ${at(n + 2)}
      containers:
        - name: app
          image: registry.example.com/service-${n}:${at(n + 3)}
          args: ["--port", "8080", "--verbose"]
          ports:
            - containerPort: 8080
              protocol: TCP
          env:
            - name: DATABASE_HOST
              value: "${at(n + 4)}"
${times(14, variable).join('')}            - name: REGION
              value: '${at(n + 5)}'
          resources:
            limits: { cpu: 500m, memory: 256Mi }
          readinessProbe:
            httpGet:
              path: /healthz
              port: 8080
            initialDelaySeconds: 5
      nodeSelector:
        pool: ${at(n + 6)}
`;
}

function* largeJson(records, at) {
  const description = 'A product of the catalogue, with a description as long as the one that such an export holds.';
  yield '[\n';
  for (let n = 0; n < records; n++) {
    yield (
      `  {\n    "id": ${n},\n    "name": "product-${n}",\n    "endpoint": "${at(n)}",\n` +
      `    "description": "${description}",\n    "tags": ["catalogue", "export", "stock"],\n` +
      `    "price": 19.99,\n    "available": true\n  }${n + 1 < records ? ',' : ''}\n`
    );
  }
  yield ']\n';
}

function* largeText(paragraphs, at) {
  const filler = 'This line of a long report holds no placeholder, and is copied to the result as it is.\n'.repeat(11);
  for (let n = 0; n < paragraphs; n++) yield `${filler}The value that is set here: ${at(n)}\n`;
}

const jsonTree = (count) => (at) =>
  times(count, (n) => [`folder${n % 200}/file${n}.json`, [smallJson(n, n % 25 < 5 ? at : () => 'fixed')]]);

export const WORKLOADS = {
  small: {
    title: '5 JSON files of 2 kB',
    glob: '**/*.json',
    files: (at) => times(5, (n) => [`config${n}.json`, [smallJson(n, at)]]),
    targets: [2.5, 1.3],
    rounds: 21,
  },
  manifests: {
    title: '300 Kubernetes manifests of 2 kB',
    glob: '**/*.yml',
    files: (at) => times(300, (n) => [`deploy/service${n}.yml`, [manifest(n, at)]]),
    targets: [2, 1],
    rounds: 21,
  },
  tree: {
    title: '5,000 JSON files of 2 kB in 200 folders',
    glob: '**/*.json',
    files: jsonTree(5000),
    targets: [3, 1.5],
    rounds: 11,
  },
  json: {
    title: 'One 59 MB JSON file',
    glob: '*.json',
    files: (at) => [['export.json', largeJson(200_000, at)]],
    targets: [4, 2],
    rounds: 7,
  },
  text: {
    title: 'One 100 MB text file',
    glob: '*.txt',
    files: (at) => [['report.txt', largeText(100_000, at)]],
    targets: [6, 3],
    rounds: 7,
  },
};

/** The workloads that show how infill alone scales. */
export const SCALED = {
  tenthOfTree: { ...WORKLOADS.tree, files: jsonTree(500) },
  tenthOfJson: { ...WORKLOADS.json, files: (at) => [['export.json', largeJson(20_000, at)]] },
  gigabyte: { ...WORKLOADS.text, files: (at) => [['report.txt', largeText(1_000_000, at)]], rounds: 3 },
};

/** 50,000 files in nested node_modules folders, which `**\/*.json` must not walk. */
export const NODE_MODULES = () =>
  times(50_000, (n) => [`folder${n % 200}/node_modules/package${n % 1000}/node_modules/inner/${n}.json`, ['{}\n']]);
