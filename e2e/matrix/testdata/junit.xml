<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="webglshim matrix" tests="6" failures="2" errors="0" skipped="2">
  <testsuite name="webgl1-bare" tests="6" failures="2" errors="0" skipped="2">
    <testcase classname="webgl1-bare.pages" name="pages/moody.html?differs" time="0.669">
      <failure type="wrong" message="50.00% of the pixels are off by more than 12/255; the worst, at 10,0, is [42,155,169,255] and should be [33,42,155,255]">50.00% of the pixels are off by more than 12/255; the worst, at 10,0, is [42,155,169,255] and should be [33,42,155,255]</failure>
    </testcase>
    <testcase classname="webgl1-bare.pages" name="pages/moody.html?throws" time="0.662">
      <failure type="error" message="Error: &lt;b&gt;thrown&lt;/b&gt; | `text`">Error: &lt;b&gt;thrown&lt;/b&gt; | `text`</failure>
      <system-out>exception: Error: &lt;b&gt;thrown&lt;/b&gt; | `text`&#xA;    at /pages/moody.html?throws:13:32</system-out>
    </testcase>
    <testcase classname="webgl1-bare.instancing" name="thirty-disks" time="0.295"></testcase>
    <testcase classname="webgl1-bare.transform-feedback" name="capture" time="0.348">
      <skipped message="refused: transform-feedback: WebGL1 cannot capture vertex outputs; render them to a texture"></skipped>
      <system-out>warning: webglshim: transform-feedback: WebGL1 cannot capture vertex outputs; render them to a texture</system-out>
    </testcase>
    <testcase classname="webgl1-bare.textures" name="half-float-target" time="0.08">
      <skipped message="unavailable: EXT_color_buffer_float is not offered"></skipped>
    </testcase>
    <testcase classname="webgl1-bare.framebuffer-blit" name="multisample" time="0.139">
      <system-out>approximated: textures: a multisampled renderbuffer has one sample, so edges are not smoothed</system-out>
    </testcase>
  </testsuite>
</testsuites>
