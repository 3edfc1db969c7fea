package argv

import (
	"runtime/debug"
	"testing"
)

func TestTheCommitOfABuild(t *testing.T) {
	const revision = "0123456789abcdef0123456789abcdef01234567"
	checkout := func(modified string) []debug.BuildSetting {
		return []debug.BuildSetting{{Key: "vcs.revision", Value: revision}, {Key: "vcs.modified", Value: modified}}
	}
	for _, c := range []struct {
		version  string
		settings []debug.BuildSetting
		want     string
	}{
		{"(devel)", nil, ""},
		{"v1.1.0", nil, ""},
		{"v1.1.0", checkout("false"), "+0123456789ab"},
		{"v0.0.0-20260102030405-0123456789ab+dirty", checkout("true"), "+0123456789ab.dirty"},
		{"v1.1.1-0.20260102030405-ba9876543210", nil, "+ba9876543210"},
	} {
		info := &debug.BuildInfo{Main: debug.Module{Version: c.version}, Settings: c.settings}
		if got := commitOf(info); got != c.want {
			t.Errorf("%s with %v gives %q, not %q", c.version, c.settings, got, c.want)
		}
	}
}
