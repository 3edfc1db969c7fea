package main

import (
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/corpus/internal/batch"
	"github.com/nullcert/nullcert/corpus/internal/manifest"
	"github.com/nullcert/nullcert/corpus/internal/shard"
)

const buildDescription = `nullcorpus build archive study.toml
nullcorpus build archive study.toml --slurm --shards 64 --sbatch=--partition=short

Run it again to resume. A manifest is TOML:

   timeout = "60s"              # for each instance; so is max-memory = "2G"

   [[series]]
   family = "minority"          # or files = ["graphs/*.col"]
   sizes = "8..512 times 2"     # or "1..9", "3..21 by 2", [4, 6, 10]
   arguments = "N N/2 4"        # for nullcorpus gen; by default "N"
   fields = ["Q", 2]
   command = "basis"            # of nullprove; by default "refute"
   flags = ["--truncate", "2"]

A series may also have a name, seeds, tags, a timeout and a max-memory, and
for an import the files of its proof.`

func buildCommand(console *console) *cli.Command {
	return &cli.Command{
		Name:        "build",
		ArgsUsage:   "DIR MANIFEST",
		Usage:       "prove what a manifest lists, into an archive",
		Description: buildDescription,
		Action:      action(console, exactly(2), build),
		Flags: withClusterFlags(
			threadsFlag(),
			&cli.BoolFlag{Name: "retry", Usage: "run again the jobs that gave up at a limit"},
			jsonFlag("print each job's outcome as a JSON object"),
		),
	}
}

// A study is the jobs that a build is to do, and where they stand.
type study struct {
	archive  *archive.Archive
	prover   batch.Prover
	outcomes []*batch.Outcome
	due      []*batch.Outcome // those among them that are to be run
}

func build(c *call) error {
	s, err := openStudy(c)
	if err != nil {
		return err
	}
	if err := sayEarlierOutcomes(c, s); err != nil {
		return err
	}
	if c.onCluster() && len(s.due) > 0 {
		return buildOnCluster(c, s)
	}
	return buildHere(c, s)
}

// openStudy makes the archive only once the flags, the manifest and the prover are known to be usable.
func openStudy(c *call) (*study, error) {
	jobs, err := ownJobs(c)
	if err != nil {
		return nil, err
	}
	prover, err := batch.FindProver()
	if err != nil {
		return nil, err
	}
	a, err := archive.Create(c.root())
	if err != nil {
		return nil, err
	}
	outcomes, err := batch.Survey(c.ctx, a, jobs)
	if err != nil {
		return nil, err
	}
	s := &study{archive: a, prover: prover, outcomes: outcomes}
	for _, o := range outcomes {
		if o.IsDue(c.flags.Bool("retry")) {
			s.due = append(s.due, o)
		}
	}
	return s, nil
}

// ownJobs returns those of the manifest's jobs that fall to this process.
func ownJobs(c *call) ([]*manifest.Job, error) {
	if err := c.checkClusterFlags(); err != nil {
		return nil, err
	}
	own, err := c.ownShard()
	if err != nil {
		return nil, err
	}
	name := c.args[1]
	if name == standardStream && c.onCluster() {
		return nil, errors.New("with --slurm the manifest must be a file, which the shards can read")
	}
	jobs, err := manifest.Read(name)
	if err != nil {
		return nil, err
	}
	return shard.Select(own, jobs), nil
}

// sayEarlierOutcomes prints those of the jobs that will not be run. In words, it passes over the ones that are built.
func sayEarlierOutcomes(c *call, s *study) error {
	for _, o := range s.outcomes {
		if o.Damage != nil {
			c.console.warn("warning", fmt.Sprintf("%s counts as not built: %v", o.Name, o.Damage))
		}
		worthSaying := o.Status != batch.Built || c.wantsJSON()
		if o.IsDue(c.flags.Bool("retry")) || !worthSaying {
			continue
		}
		if err := sayOutcome(c, o); err != nil {
			return err
		}
	}
	return nil
}

func sayOutcome(c *call, o *batch.Outcome) error {
	if o.Status == batch.Built {
		return c.say(o, "%s  %s", o.Digest, o.Name)
	}
	return c.say(o, "%s: %s: %s", o.Status, o.Name, o.Reason)
}

// buildHere goes on with its jobs even if their outcomes cannot be printed.
func buildHere(c *call, s *study) error {
	finished := 0
	progress := func() string { return fmt.Sprintf("finished %d of %s", finished, plural(len(s.due), "job")) }
	var unsaid error
	report := func(o *batch.Outcome) {
		if err := sayOutcome(c, o); err != nil {
			unsaid = err
		}
		finished++
		c.console.setProgress("%s", progress())
	}

	c.console.setProgress("%s", progress())
	builder := &batch.Builder{Archive: s.archive, Prover: s.prover, Workers: c.threads(), Report: report}
	if err := builder.Run(c.ctx, s.due); err != nil {
		return fmt.Errorf("%w; %s, run the same command to resume", err, progress())
	}
	if unsaid != nil {
		return unsaid
	}
	return summarise(c, s.outcomes)
}

// summarise prints the last line of a build, and returns its exit code.
func summarise(c *call, outcomes []*batch.Outcome) status {
	worst := done
	counts := map[batch.Status]int{}
	builtNow := 0
	for _, o := range outcomes {
		worst = worst.worse(statusOfOutcome(o))
		counts[o.Status]++
		if o.Fresh && o.Status == batch.Built {
			builtNow++
		}
	}
	builtBefore := counts[batch.Built] - builtNow
	line := fmt.Sprintf("%s: %d built now, %d before", plural(len(outcomes), "job"), builtNow, builtBefore)
	for _, unbuilt := range []batch.Status{batch.GaveUp, batch.Failed, batch.Pending} {
		if counts[unbuilt] > 0 {
			line += fmt.Sprintf(", %d %s", counts[unbuilt], unbuilt)
		}
	}
	err := c.sayInWords("%s", line)
	return worst.worse(c.console.complain(err))
}

func statusOfOutcome(o *batch.Outcome) status {
	switch o.Status {
	case batch.Built:
		return done
	case batch.Failed:
		return unusable
	}
	return gaveUp
}
