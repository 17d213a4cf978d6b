apiVersion: v1
kind: Secret
metadata:
  name: shop
stringData:
  DB_PASSWORD: '{{db.password}}'
  TLS_KEY: |
    {{tls.key}}
