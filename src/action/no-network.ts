// Takes the place of @actions/http-client, through `paths` in tsconfig.json. The toolkit loads that package at start,
// for OIDC tokens alone. Without it the bundle holds no network code, and starts faster.

export class HttpClient {
  constructor() {
    throw new Error('infill makes no network requests.');
  }
}

export class BearerCredentialHandler extends HttpClient {}
