apiVersion: v2
name: shop
# Both are stamped by the release workflow.
version: 0.0.0
appVersion: '0.0.0'
