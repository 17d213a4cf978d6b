image: registry.example.com/shop
replicas: 1
resources:
  limits: { cpu: 250m, memory: 256Mi }
db:
  host: localhost
