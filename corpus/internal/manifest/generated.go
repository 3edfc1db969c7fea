package manifest

import (
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/corpus/internal/recipe"
)

// generatedProblems returns a job for each size and seed of a series.
func (s series) generatedProblems(base Job) ([]Job, error) {
	if s.has(recipe.StemMark) {
		return nil, errors.New("{STEM} is part of a file's name, which a family does not have")
	}
	generator, err := family.Find(s.Family)
	if err != nil {
		return nil, err
	}
	if len(base.Recipe.Arguments) != generator.Arity() {
		return nil, fmt.Errorf("arguments must give a value for each of %s's parameters, %s",
			generator.Name, generator.Parameters)
	}
	sizes, err := s.sizes()
	if err != nil {
		return nil, err
	}
	seeds, err := s.seeds()
	if err != nil {
		return nil, err
	}
	if int64(len(sizes))*int64(len(seeds)) > maxJobs {
		return nil, errTooManyJobs
	}

	var problems []Job
	for _, size := range sizes {
		words, err := base.Recipe.At(size)
		if err != nil {
			return nil, err
		}
		for _, seed := range seeds {
			j := base
			j.Generator = generator
			j.Arguments = words.Arguments
			j.Proof = words.Proof
			j.Flags = words.Flags
			j.Seed = uint64(seed)
			j.Label.Size = size
			j.Label.Name = fmt.Sprintf("%s-%d", base.Label.Family, size)
			if s.Seeds != nil {
				j.Label.Name += fmt.Sprintf("-s%d", seed)
			}
			problems = append(problems, j)
		}
	}
	return problems, nil
}

func (s series) sizes() ([]int64, error) {
	if s.Sizes == nil {
		return nil, errors.New("sizes is missing")
	}
	sizes, err := numbers(s.Sizes)
	if err != nil {
		return nil, fmt.Errorf("sizes: %w", err)
	}
	if slices.Contains(sizes, 0) {
		return nil, errors.New("sizes start from 1")
	}
	return sizes, nil
}

func (s series) seeds() ([]int64, error) {
	if s.Seeds == nil {
		return []int64{DefaultSeed}, nil
	}
	seeds, err := numbers(s.Seeds)
	if err != nil {
		return nil, fmt.Errorf("seeds: %w", err)
	}
	return seeds, nil
}
