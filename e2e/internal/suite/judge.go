package suite

import (
	"encoding/json"
	"fmt"
	"image"
	"maps"
	"math"
	"slices"

	"github.com/webglshim/webglshim/e2e/internal/picture"
)

// judgeScene says what is wrong with a scene, if anything, and returns the pictures by file name.
func judgeScene(scene testCase, native, got picture.Raw) (string, map[string]*image.NRGBA) {
	nativeImage, err := native.Image()
	if err != nil {
		return "natively: " + err.Error(), nil
	}
	gotImage, err := got.Image()
	if err != nil {
		return err.Error(), nil
	}
	limits := picture.DefaultLimits()
	if scene.Tolerance != nil {
		limits.Tolerance = int(*scene.Tolerance)
	}
	if scene.MaxOff != nil {
		limits.MaxOff = *scene.MaxOff
	}
	difference := picture.Compare(nativeImage, gotImage, limits)
	pictures := map[string]*image.NRGBA{"native.png": nativeImage, "got.png": gotImage}
	if difference.Image != nil {
		pictures["difference.png"] = difference.Image
	}
	if picture.Blank(nativeImage) {
		return fmt.Sprintf("the native picture is all %v, so it proves nothing", nativeImage.At(0, 0)), pictures
	}
	return difference.Mismatch, pictures
}

// absent stands for a member that only one of two values has.
type absent struct{}

// differences lists where two decoded JSON values differ.
func differences(path string, native, got any, tolerance float64) []string {
	var found []string
	switch native := native.(type) {
	case map[string]any:
		if got, same := got.(map[string]any); same {
			keys := slices.AppendSeq(slices.Collect(maps.Keys(native)), maps.Keys(got))
			slices.Sort(keys)
			for _, key := range slices.Compact(keys) {
				found = append(found, differences(path+"."+key, member(native, key), member(got, key), tolerance)...)
			}
			return found
		}
	case []any:
		if got, same := got.([]any); same {
			if len(got) != len(native) {
				found = append(found, fmt.Sprintf("%s is %s, natively %s", path, brief(got), brief(native)))
			}
			for i := range min(len(native), len(got)) {
				found = append(found, differences(fmt.Sprintf("%s[%d]", path, i), native[i], got[i], tolerance)...)
			}
			return found
		}
	case float64:
		if got, same := got.(float64); same && math.Abs(got-native) <= tolerance {
			return nil
		}
	default:
		if native == got {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s is %s, natively %s", path, brief(got), brief(native))}
}

func member(object map[string]any, key string) any {
	if value, found := object[key]; found {
		return value
	}
	return absent{}
}

func brief(value any) string {
	if _, missing := value.(absent); missing {
		return "missing"
	}
	text, _ := json.Marshal(value) // It came from JSON.
	return fmt.Sprintf("%.400s", text)
}
