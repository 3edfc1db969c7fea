# See corpus/release/README.md.
version: 2
project_name: nullcert

before:
  hooks:
    - go run -tags release ./corpus/release corpus/release/extras
    - go run -tags release ./verifier/page corpus/release/extras/nullcheck.html

builds:
  - &build
    id: nullprove
    main: ./prover/cmd/nullprove
    binary: nullprove
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    env: [CGO_ENABLED=0]
    flags: [-trimpath, -buildvcs=true]
    ldflags: [-s -w]
    mod_timestamp: "{{ .CommitTimestamp }}"
  - <<: *build
    id: nullcheck
    main: ./verifier/cmd/nullcheck
    binary: nullcheck
  - <<: *build
    id: nullcorpus
    main: ./corpus/cmd/nullcorpus
    binary: nullcorpus

archives:
  - formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    wrap_in_directory: true
    files:
      - LICENSE
      - README.md
      - "{corpus,format,prover,spec,verifier}/**.md"
      - prover/examples/*
      - src: corpus/release/extras
        dst: share

nfpms:
  - formats: [deb]
    maintainer: The nullcert authors
    homepage: https://github.com/nullcert/nullcert
    license: MIT
    section: math
    priority: optional
    description: |-
      write, check and keep algebraic proof certificates
      nullprove proves facts about polynomial equations and inequalities, graphs
      and circuits. nullcheck checks each proof by multiplying it out exactly.
    contents:
      - src: corpus/release/extras/man/man1/*
        dst: /usr/share/man/man1/
      - src: corpus/release/extras/bash/*
        dst: /usr/share/bash-completion/completions/
      - src: corpus/release/extras/zsh/*
        dst: /usr/share/zsh/vendor-completions/
      - src: corpus/release/extras/fish/*
        dst: /usr/share/fish/vendor_completions.d/
      - src: corpus/release/extras/nullcheck.html
        dst: /usr/share/nullcert/nullcheck.html
      - src: prover/examples/*
        dst: /usr/share/nullcert/examples/
      - src: LICENSE
        dst: /usr/share/doc/nullcert/copyright

checksum:
  name_template: checksums.txt

snapshot:
  version_template: "1.1.0+{{ slice .FullCommit 0 12 }}"

changelog:
  disable: true
