package usage

import (
	"fmt"
	"strings"
)

// quoted returns a text as one word of a shell. The three agree on these quotes, but for backslashes.
func quoted(text string) string { return "'" + strings.ReplaceAll(text, "'", `'"'"'`) + "'" }

const bashScript = `# Completion for bash. Where it offers nothing, the shell offers files.
_%[1]s() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} offers=
	local command=%[2]s
	case "$command $previous $word" in
%[3]s	esac
	COMPREPLY=($(compgen -W "$offers" -- "$word"))
}
complete -o default -F _%[1]s %[1]s
`

func (c command) bash() string {
	var cases strings.Builder
	offer := func(pattern string, words []string) {
		fmt.Fprintf(&cases, "\t%s) offers=%s ;;\n", pattern, quoted(strings.Join(words, " ")))
	}
	options := func(name string, of command) {
		var flags []string
		for _, o := range of.options {
			flags = append(flags, o.names...)
			if o.choices() != nil {
				offer(quoted(name+" "+o.names[0]+" ")+"*", o.choices())
			}
		}
		offer(quoted(name+" ")+"*' -'*", flags)
	}
	options("", c)
	var names []string
	for _, sub := range c.commands {
		options(sub.name, sub)
		names = append(names, sub.name)
	}
	chosen := ""
	if names != nil {
		offer("' '*", names)
		chosen = `$( ((COMP_CWORD > 1)) && echo "${COMP_WORDS[1]}")`
	}
	return fmt.Sprintf(bashScript, c.name, chosen, &cases)
}

const zshCommands = `if (( CURRENT == 2 )); then
  local -a commands=(
%s  )
  _describe command commands
  return
fi
shift words
(( CURRENT-- ))
case $words[1] in
%sesac
`

func (c command) zsh() string {
	script := "#compdef " + c.name + "\n\n"
	if c.commands == nil {
		return script + c.zshArguments() + "\n"
	}
	var names, cases strings.Builder
	for _, sub := range c.commands {
		fmt.Fprintf(&names, "    %s\n", quoted(sub.name+":"+sub.summary))
		fmt.Fprintf(&cases, "  %s) %s ;;\n", sub.name, sub.zshArguments())
	}
	return script + fmt.Sprintf(zshCommands, &names, &cases)
}

func (c command) zshArguments() string {
	words := []string{"_arguments"}
	for _, o := range c.options {
		rest := "[" + strings.NewReplacer("[", `\[`, "]", `\]`).Replace(o.brief()) + "]"
		if o.choices() != nil {
			rest += fmt.Sprintf(":%s:(%s)", o.value, strings.Join(o.choices(), " "))
		} else if o.value != "" {
			rest += fmt.Sprintf(":%s:_files", o.value)
		}
		for _, name := range o.names {
			words = append(words, quoted(name+rest))
		}
	}
	return strings.Join(append(words, "'*:file:_files'"), " \\\n    ")
}

func (c command) fish() string {
	start := "complete -c " + c.name
	if c.commands == nil {
		return c.fishOptions(start)
	}
	first := start + " -n __fish_use_subcommand"
	script := c.fishOptions(first)
	for _, sub := range c.commands {
		script += fmt.Sprintf("%s -f -a %s -d %s\n", first, sub.name, quoted(sub.summary))
		script += sub.fishOptions(start + " -n " + quoted("__fish_seen_subcommand_from "+sub.name))
	}
	return script
}

func (c command) fishOptions(start string) string {
	var b strings.Builder
	for _, o := range c.options {
		b.WriteString(start)
		for _, name := range o.names {
			if long, ok := strings.CutPrefix(name, "--"); ok {
				b.WriteString(" -l " + long)
			} else {
				b.WriteString(" -s " + name[1:])
			}
		}
		if o.choices() != nil {
			b.WriteString(" -x -a " + quoted(strings.Join(o.choices(), " ")))
		} else if o.value != "" {
			b.WriteString(" -r")
		}
		fmt.Fprintf(&b, " -d %s\n", quoted(o.brief()))
	}
	return b.String()
}
