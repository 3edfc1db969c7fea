package argv

import (
	"regexp"
	"runtime/debug"
)

// Version is the version of the commands.
const Version = "1.1.0"

// Build returns Version and, after a plus sign, the commit that the program was built from, if Go has recorded it.
// With uncommitted changes, that ends in ".dirty".
func Build() string {
	info, _ := debug.ReadBuildInfo()
	return Version + commitOf(info)
}

// A module that go install has fetched has no settings. Unless it is tagged, its version ends in the commit.
var pseudoVersion = regexp.MustCompile(`\d{14}-([0-9a-f]{12})`)

func commitOf(info *debug.BuildInfo) string {
	if info == nil {
		return ""
	}
	settings := map[string]string{}
	for _, setting := range info.Settings {
		settings[setting.Key] = setting.Value
	}
	commit := settings["vcs.revision"]
	if match := pseudoVersion.FindStringSubmatch(info.Main.Version); match != nil {
		commit = match[1]
	}
	if commit == "" {
		return ""
	}
	commit = "+" + commit[:min(len(commit), 12)]
	if settings["vcs.modified"] == "true" {
		return commit + ".dirty"
	}
	return commit
}
