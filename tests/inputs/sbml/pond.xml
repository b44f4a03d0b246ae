<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="grazing" name="Algae and grazers in a pond">
    <listOfFunctionDefinitions>
      <functionDefinition id="saturating">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda>
            <bvar><ci>u</ci></bvar>
            <bvar><ci>half</ci></bvar>
            <apply><divide/><ci>u</ci><apply><plus/><ci>half</ci><ci>u</ci></apply></apply>
          </lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfCompartments>
      <compartment id="pond" size="2" spatialDimensions="3" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="algae" compartment="pond" initialAmount="3" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="grazers" compartment="pond" initialConcentration="0.25" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="food" compartment="pond" initialConcentration="4" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" value="0.5" constant="true"/>
      <parameter id="period" value="12" constant="true"/>
      <parameter id="h" constant="true"/>
      <parameter id="light" constant="false"/>
      <parameter id="_waste" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="h">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>3</cn><ci>k</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="_waste">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><ceiling/><ci>algae</ci></apply></math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="light">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><cos/><apply><divide/>
            <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">time</csymbol>
            <ci>period</ci>
          </apply></apply>
        </math>
      </assignmentRule>
      <rateRule variable="_waste">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>grazing_rate</ci><ci>_waste</ci></apply></math>
      </rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="growth" reversible="false">
        <listOfReactants><speciesReference species="food" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts><speciesReference species="algae" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>k</ci><ci>food</ci><ci>light</ci></apply></math>
          <listOfLocalParameters><localParameter id="k" value="0.1"/></listOfLocalParameters>
        </kineticLaw>
      </reaction>
      <reaction id="grazing_rate" reversible="false">
        <listOfReactants>
          <speciesReference species="algae" stoichiometry="3" constant="true"/>
          <speciesReference species="grazers" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts><speciesReference species="grazers" stoichiometry="2" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>k</ci><ci>grazers</ci><apply><ci>saturating</ci><ci>algae</ci><ci>h</ci></apply></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
