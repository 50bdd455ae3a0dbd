apiVersion: apps/v1
kind: Deployment
metadata:
  name: worker
spec:
  replicas: 3
  selector:
    matchLabels: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: worker}
  template:
    metadata:
      labels: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: worker}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      terminationGracePeriodSeconds: 30
      containers:
        - name: worker
          image: slotwright
          args: [worker, --log-format, json]
          env:
            - name: SLOTWRIGHT_COORDINATOR
              value: http://coordinator:7070
            - name: SLOTWRIGHT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: tokens, key: SLOTWRIGHT_WORKER_TOKEN}
          # A worker takes its threads and its memory from these limits.
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {cpu: "2", memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
