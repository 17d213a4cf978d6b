// Takes the place of @actions/http-client and @actions/exec, through `paths` in tsconfig.json. @actions/core loads
// both at start, for OIDC tokens and platform details. Without them the bundle can reach no network and start no
// program, and it starts faster.

function refuse(): never {
  throw new Error('infill makes no network requests and starts no programs.');
}

export { refuse as BearerCredentialHandler, refuse as getExecOutput, refuse as HttpClient };
