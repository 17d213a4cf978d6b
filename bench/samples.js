// The files of the workloads. `at(n)` gives the nth placeholder, or its value for the check.

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

export function smallJson(n, at) {
  const entry = (k) => [`option${k}`, k % 5 === 0 ? at(n + k) : `a fixed setting of service ${n}`];
  return `${JSON.stringify({ name: `service-${n}`, settings: Object.fromEntries(times(42, entry)) }, null, 2)}\n`;
}

export function manifest(n, at) {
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

/** `endpoint` gives the string in which the nth placeholder stands. */
export function* largeJson(records, endpoint) {
  const description = 'A product of the catalogue, with a description as long as the one that such an export holds.';
  yield '[\n';
  for (let n = 0; n < records; n++) {
    yield (
      `  {\n    "id": ${n},\n    "name": "product-${n}",\n    "endpoint": "${endpoint(n)}",\n` +
      `    "description": "${description}",\n    "tags": ["catalogue", "export", "stock"],\n` +
      `    "price": 19.99,\n    "available": true\n  }${n + 1 < records ? ',' : ''}\n`
    );
  }
  yield ']\n';
}

/** An OpenAPI description. Its paths are one map, and every tenth has a placeholder. */
export function* apiDescription(paths, at) {
  yield 'openapi: 3.0.3\ninfo:\n  title: Shop\n  version: 1.0.0\npaths:\n';
  for (let n = 0; n < paths; n++) {
    const summary = n % 10 === 0 ? `Reads an item from ${at(n)}` : `Reads item ${n}`;
    yield `  /items/${n}${n % 2 === 0 ? '/{id}' : ''}:\n    get:\n      summary: ${summary}\n      operationId: getItem${n}\n`;
    yield `      responses:\n        '200':\n          description: The item\n`;
  }
}

export function* largeText(paragraphs, at) {
  const filler = 'This line of a long report holds no placeholder, and is copied to the result as it is.\n'.repeat(11);
  for (let n = 0; n < paragraphs; n++) yield `${filler}The value that is set here: ${at(n)}\n`;
}

/** Two documents, an anchor, a block scalar, and placeholders inside longer text. */
export function richManifest(n, at) {
  const variable = (k) => `            - name: FIXED_OPTION_${k}\n              value: "option-${k}"\n`;
  return `# The settings and deployment of service ${n}
apiVersion: v1
kind: ConfigMap
metadata:
  name: service-${n}-${at(n)}
data:
  server.conf: |
    server {
      listen 8080;
      server_name service-${n}.${at(n + 1)}.example.com;
      location /api/ { proxy_pass http://${at(n + 2)}:9000/; }
    }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: service-${n}
  labels: &labels
    app.kubernetes.io/name: service-${n}
    app.kubernetes.io/version: "v${at(n + 3)}"
spec:
  replicas: 3
  selector:
    matchLabels: *labels
  template:
    metadata:
      labels: *labels
    spec:
      containers:
        - name: app
          image: registry.example.com/service-${n}:${at(n + 4)}
          args: ["--port", "8080", "--region=${at(n + 5)}"]
          env:
            - name: DATABASE_URL
              value: "postgres://app@${at(n + 6)}:5432/service-${n}"
${times(12, variable).join('')}          resources:
            limits: { cpu: 500m, memory: 256Mi } # measured under load
`;
}

/** Alerting rules, each with two block scalars. Every tenth has a placeholder, in a block or a plain scalar. */
export function* largeYaml(entries, at) {
  yield 'rules:\n';
  for (let n = 0; n < entries; n++) {
    const [team, region] = [n % 20 === 0 ? at(n) : 'platform', n % 20 === 10 ? at(n) : 'eu-west'];
    yield `  - alert: SlowRequests${n}
    for: 5m
    labels: { severity: page }
    team: on-call-${team}
    expr: |
      histogram_quantile(0.99, rate(request_seconds_bucket[5m]))
        > ${n % 7}.5
    description: >-
      Requests to service ${n} in ${region} have been slow
      for five minutes. See the runbook before you restart it.
`;
  }
}

/** One line, as a bundler writes it: strings, templates, regular expressions, divisions and shifts. */
export function* minifiedScript(modules, at) {
  yield '(()=>{"use strict";var m={';
  for (let n = 0; n < modules; n++) {
    const setting = n % Math.ceil(modules / 5) === Math.ceil(modules / 5) - 1 ? at(n) : 'local';
    yield (
      `${n}:(e,t,r)=>{var n=r(${n % 97}),o=/^[a-z]+["']\\/(\\d+)$/i,s="https://${setting}/api";` +
      `function i(e,t){if(!e)throw new Error("It's missing: "+t);for(var r=0,a=[];r<e.length;r++)` +
      `a.push({id:e[r].id,size:(e[r].size+1)/2,style:{top:r*8}});return a}` +
      `t.load=async e=>{const t=await n.get(\`\${s}/items/\${e}?v=${n}\`);return o.test(t.name)?i(t.items,'list'):null},` +
      (n % 10 === 0 ? `t.hash=e=>(e<<5)-e+${n}>>>0,` : '') +
      `t.name="module-${n}"},`
    );
  }
  yield '};window.app=m})();\n';
}

export function page(at) {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Shop (${at(0)})</title>
    <script defer src="app.js?v=${at(1)}"></script>
  </head>
  <body><div id="root"></div></body>
</html>
`;
}
