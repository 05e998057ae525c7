<!-- Pages with no figures to check. Knowing their titles keeps them out of the page before. -->
<template format="1" id="application" title="the application"
          starts="^(prior approval rate application.*general information|miscellaneous fees and other charges|rules and underwriting guidelines)$"/>
