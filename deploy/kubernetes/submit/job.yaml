# Submits a made-up school. For your own, drop the init container and put its file in the volume.
apiVersion: batch/v1
kind: Job
metadata:
  name: submit
spec:
  backoffLimit: 6
  ttlSecondsAfterFinished: 3600
  template:
    metadata:
      labels: {app.kubernetes.io/name: slotwright, app.kubernetes.io/component: submit}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      restartPolicy: OnFailure
      initContainers:
        - name: example
          image: slotwright
          args: [example, school, --size, "30", -o, /input/school.xml]
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {cpu: "1", memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: input, mountPath: /input}
      containers:
        - name: submit
          image: slotwright
          args: [campaign, submit, /input/school.xml, --time, 2m]
          env:
            - name: SLOTWRIGHT_COORDINATOR
              value: http://coordinator:7070
            - name: SLOTWRIGHT_TOKEN
              valueFrom:
                secretKeyRef: {name: tokens, key: SLOTWRIGHT_TOKEN}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {cpu: "1", memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: input, mountPath: /input}
      volumes:
        - name: input
          emptyDir: {}
