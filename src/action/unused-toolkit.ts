// Takes the place of the packages that the toolkit loads and infill never calls, through `paths` in tsconfig.json.
// @actions/core loads @actions/http-client and @actions/exec for OIDC tokens and platform details. Without them the
// bundle can reach no network and start no program. The glob matcher loads brace-expansion, and then turns braces off.

function refuse(): never {
  throw new Error('This part of the toolkit is left out of infill.');
}

export { refuse as BearerCredentialHandler, refuse as expand, refuse as getExecOutput, refuse as HttpClient };
