greeting: Hello there
debug: false
