# Colours from Solarized (MIT): https://github.com/altercation/solarized
name: Solarized Dark
author: Ethan Schoonover
base: solarized
mode: dark
