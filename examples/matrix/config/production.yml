url: https://example.com
