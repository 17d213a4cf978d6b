apiVersion: apps/v1
kind: Deployment
metadata:
  name: shop
spec:
  selector:
    matchLabels: &labels
      app: shop
  template:
    metadata:
      labels: *labels
    spec:
      containers:
        - name: proxy
          image: envoyproxy/envoy:v1.30.0
        - name: shop
          image: registry.example.com/shop:previous # set by the workflow
