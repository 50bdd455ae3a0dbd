apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: slotwright
resources:
  - ../base
  - scaling.yaml
# KEDA owns the number of workers.
patches:
  - target: {kind: Deployment, name: worker}
    patch: '[{"op": "remove", "path": "/spec/replicas"}]'
