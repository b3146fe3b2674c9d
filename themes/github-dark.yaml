# Colours from GitHub's Primer primitives 7 (MIT): https://github.com/primer/primitives
name: GitHub Dark
author: GitHub
base: github
mode: dark
