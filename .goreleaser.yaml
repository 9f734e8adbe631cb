version: 2

project_name: coercelint

before:
  hooks:
    - node scripts/release/prepare.mjs

builds:
  - main: ./cmd/coercelint
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    # Go takes the version from the tag.
    flags: [-trimpath, -buildvcs=auto]
    ldflags: [-s -w]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  # scripts/release/download.sh relies on these names.
  - name_template: "{{ .ProjectName }}_{{ .Os }}_{{ .Arch }}"
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - README.md
      - src: .cache/release/THIRD-PARTY-LICENSES.txt
        strip_parent: true

checksum:
  name_template: checksums.txt
  extra_files: &packages
    - glob: .cache/release/*.tgz
    - glob: .cache/release/*.vsix

release:
  prerelease: auto
  extra_files: *packages
