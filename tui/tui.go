package tui

type Config struct{ File, Earth, Method, DefaultEarth, DefaultMethod string }

func Run(Config) error { return nil }
