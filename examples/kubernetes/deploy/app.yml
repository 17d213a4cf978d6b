apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  replicas: {{replicas}}
  selector:
    matchLabels: { app: shop }
  template:
    metadata:
      labels:
        app: shop
        # A label must be a string, even for a tag such as 2.1.
        version: "{{version}}"
    spec:
      containers:
        - name: shop
          image: {{image}}:{{version}}
          resources: {{resources}}
          env:
            - name: DB_URL
              value: postgres://{{db.host}}:{{db.port:5432}}/shop
          envFrom:
            - secretRef: { name: shop }
