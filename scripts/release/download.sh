#!/usr/bin/env bash
# The GitHub action's first step: installs the release that is the action's own version.
# If there is none it sets the output "missing". A download that fails or differs is an error.
set -euo pipefail

repository=$GITHUB_SERVER_URL/$ACTION_REPOSITORY
folder=$RUNNER_TEMP/coercelint
version='^v[0-9]+\.[0-9]+\.[0-9]+'

missing() {
  echo "$*, so coercelint is built from source."
  echo 'missing=true' >>"$GITHUB_OUTPUT"
  exit 0
}

fail() {
  echo "::error::$*"
  exit 1
}

# Prints the version tag of the commit that a hash, a branch or a tag such as v1 names.
tag_of() {
  GIT_TERMINAL_PROMPT=0 git -C "$folder" ls-remote --heads --tags "$repository" | awk -v ref="$1" '
    { sub(/\^\{\}$/, "", $2); commit[$2] = $1 } # The second line of an annotated tag has its commit.
    END {
      if (("refs/tags/" ref) in commit) ref = commit["refs/tags/" ref]
      else if (("refs/heads/" ref) in commit) ref = commit["refs/heads/" ref]
      for (name in commit) if (commit[name] == ref && sub(/^refs\/tags\//, "", name)) print name
    }' | grep -E "$version" | LC_ALL=C sort | sed -n 1p
}

# Fetches a file of the release, and returns 1 if there is no such file.
fetch() {
  local url=$repository/releases/download/$tag/$1 status
  status=$(curl --silent --show-error --location --retry 3 --max-time 300 --output "$1" --write-out '%{http_code}' "$url") ||
    fail "cannot download $url"
  [[ $status == 200 || $status == 404 ]] || fail "cannot download $url: status $status"
  [[ $status == 200 ]]
}

[[ $ACTION_REPOSITORY && $ACTION_REF ]] || missing 'The action is a local one'
mkdir -p "$folder"
tag=$ACTION_REF
[[ $tag =~ $version ]] || tag=$(tag_of "$ACTION_REF") || missing "No release is known for $ACTION_REF"

case $RUNNER_OS in
Windows) system=windows format=zip ;;
macOS) system=darwin format=tar.gz ;;
*) system=linux format=tar.gz ;;
esac
case $RUNNER_ARCH in
X64) archive=coercelint_${system}_amd64.$format ;;
ARM64) archive=coercelint_${system}_arm64.$format ;;
*) missing "No release is made for $RUNNER_ARCH" ;;
esac

cd "$folder"
fetch checksums.txt || missing "There is no release $tag"
expected=$(awk -v name="$archive" '$2 == name { print $1 }' checksums.txt)
[[ $expected ]] || missing "The release $tag lists no $archive"
fetch "$archive" || fail "the release $tag lists $archive, but does not have it"
if command -v sha256sum >/dev/null; then actual=$(sha256sum <"$archive"); else actual=$(shasum -a 256 <"$archive"); fi
[[ ${actual%% *} == "$expected" ]] || fail "$archive does not have the checksum that the release $tag gives for it"

if [[ $format == zip ]]; then unzip -q -o "$archive"; else tar -xzf "$archive"; fi
echo "$folder" >>"$GITHUB_PATH"
echo "Installed coercelint $tag."
