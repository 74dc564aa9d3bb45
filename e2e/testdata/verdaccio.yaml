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
# A platform's package is over the default of 10 MB.
max_body_size: 100mb
web:
  enable: false
middlewares:
  audit:
    enabled: false
log: { type: stdout, level: error }
