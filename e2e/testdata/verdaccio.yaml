# A registry with no uplink: what is installed from it was published to it.
storage: ./storage
auth:
  htpasswd:
    file: ./htpasswd
uplinks: {}
packages:
  "**":
    access: $all
    publish: $all
web:
  enable: false
middlewares:
  audit:
    enabled: false
log: { type: stdout, level: error }
