# Colours from GitHub's Primer primitives 7 (MIT): https://github.com/primer/primitives
name: GitHub Light
author: GitHub
base: github
mode: light
