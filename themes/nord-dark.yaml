# Colours from Nord (MIT): https://github.com/nordtheme/nord
name: Nord Dark
author: Sven Greb
base: nord
mode: dark
