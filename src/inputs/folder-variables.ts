/** The variables of the environment with which a path may start. */
export const FOLDER_VARIABLES: readonly string[] = ['HOME', 'RUNNER_TEMP', 'GITHUB_WORKSPACE'];
