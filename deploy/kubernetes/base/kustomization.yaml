apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: slotwright
resources:
  - namespace.yaml
  - coordinator.yaml
  - workers.yaml
  - network.yaml
images:
  - name: slotwright
    newName: slotwright
    newTag: latest
# tokens.env is yours to write: see docs/deploy.md.
secretGenerator:
  - name: tokens
    envs: [tokens.env]
    options:
      disableNameSuffixHash: true
