apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: coordinator
spec:
  # There is one coordinator, restarted on its volume.
  replicas: 1
  serviceName: coordinator
  selector:
    matchLabels: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: coordinator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: coordinator}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: coordinator
          image: slotwright
          args: [coordinator, --state, /state, --listen, "0.0.0.0:7070", --http, "0.0.0.0:7071", --log-format, json]
          env:
            - name: SLOTWRIGHT_TOKEN
              valueFrom:
                secretKeyRef: {name: tokens, key: SLOTWRIGHT_TOKEN}
            - name: SLOTWRIGHT_WORKER_TOKEN
              valueFrom:
                secretKeyRef: {name: tokens, key: SLOTWRIGHT_WORKER_TOKEN}
          ports:
            - {name: grpc, containerPort: 7070}
            - {name: http, containerPort: 7071}
          # It reads all its campaigns before it answers.
          startupProbe:
            grpc: {port: 7070}
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            grpc: {port: 7070}
          livenessProbe:
            grpc: {port: 7070}
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: state, mountPath: /state}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: coordinator
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: coordinator}
  ports:
    - {name: grpc, port: 7070, targetPort: grpc, appProtocol: kubernetes.io/h2c}
---
apiVersion: v1
kind: Service
metadata:
  name: page
spec:
  selector: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: coordinator}
  ports:
    - {name: http, port: 7071, targetPort: http}
