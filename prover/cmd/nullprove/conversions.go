package main

import "github.com/urfave/cli/v2"

func conversions() []*cli.Command { return nil }
