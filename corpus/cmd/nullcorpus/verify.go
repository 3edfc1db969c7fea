package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/shard"
	"github.com/nullcert/nullcert/format"
)

func verifyCommand() *cli.Command {
	return &cli.Command{
		Name: "verify", ArgsUsage: "DIR", Usage: "check every certificate and record again", Action: verify,
		Description: "nullcorpus verify archive\nnullcorpus verify archive --slurm --shards 32 --sbatch=--time=30",
		Flags:       slices.Concat([]cli.Flag{threadsFlag(), noLimitsFlag(), jsonFlag("print the outcome as one JSON object")}, clusterFlags()),
	}
}

func noLimitsFlag() cli.Flag {
	return &cli.BoolFlag{Name: "no-limits", Usage: "lift nullcheck's default limits on size and work"}
}

func limits(c *cli.Context) format.Limits {
	if c.Bool("no-limits") {
		return format.NoLimits()
	}
	return format.DefaultLimits()
}

func verifyOptions(c *cli.Context) archive.VerifyOptions {
	return archive.VerifyOptions{Limits: limits(c), Threads: threads(c), Shard: shard.Whole,
		Progress: func(done, total int) { progress.set("checked %d of %d certificates", done, total) }}
}

func verify(c *cli.Context) error {
	a, err := open(c, 1)
	if err != nil {
		return err
	}
	options := verifyOptions(c)
	if options.Shard, err = ownShard(c); err != nil {
		return err
	}
	var audit *archive.Audit
	if c.Bool("slurm") {
		audit, err = verifyOnCluster(c)
	} else {
		audit, err = a.Verify(c.Context, options)
	}
	if audit == nil {
		return err
	}
	var worst status
	for _, f := range audit.Findings {
		worst = worst.worse(map[archive.Status]status{archive.Corrupt: wrong, archive.Rejected: wrong, archive.Missing: wrong,
			archive.Unreadable: unusable, archive.Undecided: gaveUp}[f.Status])
		if !c.Bool("json") {
			worst = worst.worse(complain(say(c, nil, "%v", f)))
		}
	}
	if err != nil {
		return worst.worse(complain(err))
	}
	return worst.worse(complain(say(c, audit, "verified %d of %s; %s", audit.Verified, plural(audit.Certificates, "certificate"), plural(len(audit.Findings), "finding"))))
}

// verifyOnCluster adds up the audits of the shards. If one is absent it returns
// the others and an error, as Slurm's word that a job ended well proves nothing.
func verifyOnCluster(c *cli.Context) (*archive.Audit, error) {
	const folders = 256
	array, err := runOnCluster(c, folders, "no-limits")
	if array == nil {
		return nil, err
	}
	total, unfinished := &archive.Audit{Findings: []archive.Finding{}}, []int(nil)
	for i := 1; i <= array.Shards; i++ {
		var audit archive.Audit
		if data, err := os.ReadFile(array.Output(i)); err != nil || json.Unmarshal(data, &audit) != nil {
			unfinished = append(unfinished, i)
			continue
		}
		total.Certificates += audit.Certificates
		total.Verified += audit.Verified
		total.Findings = append(total.Findings, audit.Findings...)
	}
	if unfinished != nil {
		warn("gave up", fmt.Sprintf("no verdict from shards %v of %d; see %s", unfinished, array.Shards, array.Folder))
		return total, status(gaveUp)
	}
	return total, nil
}
