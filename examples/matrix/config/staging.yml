url: https://staging.example.com
debug: true
