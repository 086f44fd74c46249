# Build the Dockerfile, put your image's name below, and create the settings with:
#   kubectl create secret generic impliedrate --from-env-file=.env
apiVersion: apps/v1
kind: Deployment
metadata:
  name: impliedrate
spec:
  replicas: 2
  selector:
    matchLabels: { app: impliedrate }
  template:
    metadata:
      labels: { app: impliedrate }
    spec:
      terminationGracePeriodSeconds: 35
      containers:
        - name: impliedrate
          image: impliedrate:1.0.0
          envFrom:
            - secretRef: { name: impliedrate }
          env:
            - { name: PORT, value: "3000" }
            - { name: METRICS_PORT, value: "9464" }
          ports:
            - { name: http, containerPort: 3000 }
            - { name: metrics, containerPort: 9464 }
          readinessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 5
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            initialDelaySeconds: 30
            timeoutSeconds: 5
          lifecycle:
            # Gives the Service time to stop sending requests here.
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 500m, memory: 400Mi }
            limits: { memory: 1536Mi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
---
apiVersion: v1
kind: Service
metadata:
  name: impliedrate
spec:
  selector: { app: impliedrate }
  ports:
    - { name: http, port: 80, targetPort: http }
