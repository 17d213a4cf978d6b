apiVersion: v2
name: shop
version: 0.3.0
appVersion: "1.9.4"
