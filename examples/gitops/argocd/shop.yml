apiVersion: argoproj.io/v1alpha1
kind: Application
metadata:
  name: shop
  namespace: argocd
spec:
  project: default
  source:
    repoURL: https://charts.example.com
    chart: shop
    targetRevision: 0.3.0
    helm:
      values: |
        replicaCount: 3
        image:
          repository: registry.example.com/shop
          tag: previous # set by CI
  destination:
    server: https://kubernetes.default.svc
    namespace: shop
