apiVersion: v1
kind: Namespace
metadata:
  name: slotwright
  labels:
    pod-security.kubernetes.io/enforce: restricted
