/** The systems and variants that follow a version in the name of an image or a download, as in `1.25-alpine`. */
const VARIANTS = [
  'linux darwin mac(?:osx?)? osx win(?:dows|32|64)? android ios (?:free|open|net)bsd',
  'amd64 x86 x64 i[36]86 arm(?:64|v\\d+l?|hf|el)? aarch64 ppc64(?:le)? s390x riscv64 universal noarch musl gnu',
  'alpine slim debian ubuntu centos fedora ubi distroless rootless nonroot chiseled',
  'buster bullseye bookworm trixie stretch bionic focal jammy noble nanoserver windowsservercore',
  'jdk jre fpm apache cli cuda gpu management',
].flatMap((words) => words.split(' '));

/** The source of a pattern for one of them, as a whole word. Digits may follow it. */
export const VARIANT = `(?:${VARIANTS.join('|')})(?![a-z])`;
