# Colours from Atom's One themes (MIT): https://github.com/atom/one-dark-syntax and one-light-syntax
name: One Dark
author: GitHub
base: one
mode: dark
